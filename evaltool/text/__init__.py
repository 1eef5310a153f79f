"""Normalize, tokenize and align sentences."""
