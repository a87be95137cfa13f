"""Who is acting, in which campaign, and what they may do; one transaction a command; the journal and undo."""
