"""From a scenario file to the script that one combination plays."""
