"""The live distortion layer."""
