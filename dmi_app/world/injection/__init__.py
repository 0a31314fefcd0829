"""What a trainer injects: drafts of telegrams and messages, and their way to the train."""
