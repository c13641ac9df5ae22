"""Turns files into located nodes and validates them. Design files and rule files share it."""
