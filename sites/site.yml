default_site: installfest
