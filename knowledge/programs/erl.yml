title: Erlang
names: [erlang]
packages: [erlang]
roles: [language, ambiguous_name]
version: {ask: false}
