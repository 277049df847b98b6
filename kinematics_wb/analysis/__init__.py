"""Questions about a mechanism, one a module."""
