# For a clean machine, after a setup, which stands for a reader who has Node.js working. Debian's npm would let only root install
# globally. Where the guide itself installs that npm, readers meet the same refusal, so it is left.
if command -v npm && ! [ -w "$(npm prefix -g)" ]; then
  mkdir -p ~/.npm-global/bin ~/.npm-global/lib/node_modules
  echo "prefix=$HOME/.npm-global" | sudo tee -a "$(npm config get globalconfig)"
  echo 'PATH=$HOME/.npm-global/bin:$PATH' | sudo tee /etc/profile.d/npm-global.sh
  . /etc/profile.d/npm-global.sh
fi
