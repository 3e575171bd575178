title: Erlang
docs: https://manpages.debian.org/bookworm/erlang-base/erl.1.en.html
names: [erlang]
packages: [erlang]
roles: [language, ambiguous_name]
version: {ask: false}
