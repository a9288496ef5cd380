"""The dock's panels, the overlay's too, and its map tools."""
