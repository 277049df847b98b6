"""Mechanisms as native assemblies, with parts that look like real links."""
