"""Audit, solve, sweep and diff. Each only runs the engine again."""
