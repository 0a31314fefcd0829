"""Where the train is: balise groups, linking and the confidence interval."""
