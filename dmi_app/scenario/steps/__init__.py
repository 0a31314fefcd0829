"""What a step can say: its verbs and their tasks, its checks, and when and where they apply."""
