"""Ready-made injections that fit the train's situation."""
