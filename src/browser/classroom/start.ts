// A person's own link joins them at once. A mail scanner that only fetches it runs no script, and so joins nobody.
document.querySelector<HTMLFormElement>("main form")?.submit();
