"""The immutable description of a mechanism, and the files that hold one."""
