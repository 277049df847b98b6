"""Kinematic geometry for people: a drawing and a report for each part of the theory."""
