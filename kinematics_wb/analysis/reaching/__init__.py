"""Where a point of a part can go, and the poses that put it on a target."""
