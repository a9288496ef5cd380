"""The distortion as a raster: the live overlay, and what it shares with the algorithm."""
