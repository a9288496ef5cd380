"""Printable pages: the HTML, the sketch, and one file for each sheet."""
