"""A small recurrent network that learns from a larger one's labels."""
