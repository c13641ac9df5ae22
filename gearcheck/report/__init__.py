"""One module per output format. Each reads a finished trail and nothing else."""
