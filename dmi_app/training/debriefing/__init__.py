"""What an attempt leaves behind: its mistakes, which nothing erases, and the page that coaches."""
