title: Perl
docs: https://manpages.debian.org/bookworm/perl-base/perl.1.en.html
roles: [language, common]
version: {also: [-v]}
