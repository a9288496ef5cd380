"""Distortion as pixels, for the overlay and for the algorithm."""
