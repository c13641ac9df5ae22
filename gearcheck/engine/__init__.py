"""Evaluates rules in dependency order and yields a trail. It knows nothing about gears."""
