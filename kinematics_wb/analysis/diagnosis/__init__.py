"""Why a mechanism moves as it does, or does not: one kind of finding a module."""
