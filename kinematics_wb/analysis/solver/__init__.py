"""The general solver: loop equations in joint coordinates, and the tracing of their solution curves."""
