"""Rigid transforms, twists and screws on plain arrays, batched over leading axes."""
