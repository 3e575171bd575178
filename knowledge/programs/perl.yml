title: Perl
roles: [language, common]
version: {also: [-v]}
