"""From poses, paths and functions to linkages."""
