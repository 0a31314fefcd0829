"""What a trainer injects: drafts of telegrams and messages, and ready-made ones that fit the situation."""
