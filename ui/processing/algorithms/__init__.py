"""One file for each algorithm, and nothing else."""
