"""A CRS becomes a Soldner system, and coordinates in any CRS become its points."""
