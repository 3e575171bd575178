title: fish
