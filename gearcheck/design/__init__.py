"""Reads a design file into inputs, each with its place in the file."""
