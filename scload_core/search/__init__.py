"""What every search needs: a budget, random numbers, distances, and compiled kernels."""
