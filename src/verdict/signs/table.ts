/** How a command says that it worked. A sign is held against each line of its output. */
export interface SuccessSigns {
  /** A call, as `plainCall` spells it. Its group is a name that the sign's line must have. */
  runs: RegExp;
  worked?: RegExp;
  already?: RegExp;
  /** Each package that it was asked for must be named by a sign's line, or by a line like this. */
  names?: RegExp;
  /** Its group must be as in the guide's example, where both have it. */
  same?: RegExp;
}

const SIGNS_ONLY = /(?!)/;

/** The first row for a call counts. */
export const SIGNS: SuccessSigns[] = [
  {
    runs: /^pip install /,
    worked: /^Successfully installed /,
    already: /^Requirement already satisfied: \S+/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^pipx install /,
    worked: /^installed package \S+ \S+/,
    already: /^'\S+' already seems to be installed/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^pipx ensurepath/,
    worked: /^Success! Added /,
    already: /is already in PATH|has been (?:been )?added to PATH/,
  },
  {
    runs: /^uv (?:add|sync|(?:pip|tool) install)\b/,
    worked: /^Installed \d+ (?:package|executable)/,
    already: /^(?:Audited|Checked) \d+ package|^`\S+` is already installed/,
    names: /^(?:\+ |Audited |Checked )/,
  },
  { runs: /^uv python install/, worked: /^Installed (?:Python |\d+ versions)/, already: /is already installed/ },
  { runs: /^uv init/, worked: /^Initialized project / },
  { runs: /^uv venv/, worked: /^Activate with: / },
  {
    runs: /^(?:conda|(?:micro)?mamba) (?:env )?(?:install|create|update)\b/,
    worked: /^Executing transaction:.* done|^Transaction finished|^# To activate this environment/,
    already: /All requested packages already installed/,
  },
  { runs: /^R(?:script)? .*install\.packages\(/, worked: /^The downloaded (?:binary|source) packages are in/ },
  { runs: /^gem install /, worked: /^Successfully installed /, names: SIGNS_ONLY },
  { runs: /^bundle(?: install\b|$)/, worked: /^Bundle complete!/ },
  {
    runs: /^(?:rbenv|pyenv) install (?:-\S+ )*(\d\S*)/,
    worked: /^(?:==> )?Installed \S+ to /,
    already: /^(?:rbenv|pyenv): \S+ already exists/,
  },
  {
    runs: /^(?:nvm|fnm) (?:install|use) /,
    worked: /^(?:Now using node|Using Node) v[\d.]+/,
    already: /^v[\d.]+ is already installed/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^npm (?:install|i|ci|add)\b/,
    worked: /^(?:added|changed|removed) \d+ packages?\b/,
    already: /^up to date\b/,
  },
  { runs: /^npm init(?: -|$)/, worked: /^Wrote to .*package\.json/ },
  {
    runs: /^(?:pnpm|yarn)(?: global)?(?: install| i| add|$)/,
    worked: /^(?:\W+ )?Done in \d|^➤ YN0000: .*Done/,
    already: /Already up.to.date/,
  },
  {
    runs: /^(?:(?:npm|pnpm|yarn|bun) (?:create|init) [^-]|create-)/,
    worked: /^\W*(?:Done\. Now run|Success! Created |Liftoff confirmed)/,
  },
  {
    runs: /^brew (?:re)?install /,
    worked: /^(?:🍺 )?(?:\/\S+\/Cellar\/\S+: [\d,]+ files|\S+ was successfully installed)/,
    already:
      /^Warning: (?:\S+ \S+ is already installed and up-to-date|Cask '\S+' is already installed|Not upgrading \S+ the latest version is already installed)/,
    names: SIGNS_ONLY,
  },
  { runs: /^brew update$/, worked: /^Updated \d+ taps?/, already: /^Already up-to-date/ },
  {
    runs: /^brew services (?:re)?start (\S+)/,
    worked: /Successfully started `\S+/,
    already: /^Service `\S+` already started/,
  },
  { runs: /^xcode-select --install/, already: /command line tools are already installed/i },
  {
    runs: /^apt (?:-\S+ )*install /,
    worked: /^Setting up \S+ \(/,
    already: /^\S+ is already the newest version/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^apt (?:-\S+ )*update/,
    worked: /^Reading package lists\.\.\. Done|^All packages are up to date|^\d+ packages? can be upgraded/,
  },
  {
    runs: /^(?:dnf|yum) (?:-\S+ )*install /,
    worked: /^Complete!/,
    already: /^Package \S+ is already installed/,
    names: /-\d|\.(?:x86_64|aarch64|noarch)|\d\.fc\d/,
  },
  {
    runs: /^snap install /,
    worked: /^\S+ .* installed$/,
    already: /^snap "\S+" is already installed/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^winget install /,
    worked: /^Successfully installed/,
    already: /^No (?:available upgrade found|newer package versions are available)/,
    names: /^Found /,
  },
  {
    runs: /^choco install /,
    worked: /^The install of \S+ was successful/,
    already: /^(?:- )?\S+ .*v\d\S* already installed/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^scoop install /,
    worked: /^'\S+' \(\S+\) was installed successfully/,
    already: /'\S+' \(\S+\) is already installed/,
    names: SIGNS_ONLY,
  },
  {
    runs: /^cargo install /,
    worked: /^(?:Installed|Replaced) package `\S+ v[\d.]+/,
    already: /^Ignored package `.*` is already installed/,
    names: SIGNS_ONLY,
  },
  { runs: /^cargo build/, worked: /^Finished .*target\(s\) in / },
  {
    runs: /^code --install-extension (\S+)/,
    worked: /^Extension '\S+' .*was successfully installed/,
    already: /^Extension '\S+' .*is already installed/,
  },
  {
    runs: /^wsl --install/,
    worked: /^The requested operation is successful|^Distribution successfully installed|^\S+ has been installed\./,
  },
  { runs: /^\S+ .*Homebrew\/install\//, worked: /^==> Installation successful!/ },
  { runs: /^\S+ .*(?:sh|win)\.rustup\.rs/, worked: /^Rust is installed now/ },
  { runs: /^\S+ .*nvm-sh\/nvm\//, worked: /^=> Close and reopen your terminal to start using nvm/ },
  { runs: /^\S+ .*astral\.sh\/uv\//, worked: /^everything's installed!/ },
  {
    runs: /^git init\b/,
    same: /repository in .*?([^/\\]+)[/\\]\.git/,
    // A repository in the home folder itself is a slip.
    worked: /^Initialized empty Git repository in (?!\S*[/\\](?:Users|home)[/\\][^/\\]+[/\\]\.git)/,
    already: /^Reinitialized existing Git repository in (?!\S*[/\\](?:Users|home)[/\\][^/\\]+[/\\]\.git)/,
  },
  {
    runs: /^git clone /,
    same: /^Cloning into '(.*)'/,
    worked: /^(?:(?:Receiving|Unpacking) objects: 100% .*done\.|done\.)$/,
  },
  { runs: /^git commit\b/, same: /^\[(\S+) /, worked: /^\[\S+ (?:\(root-commit\) )?[\da-f]{7,}\] / },
  // "Everything up-to-date" is also what a reader gets who forgot to commit.
  {
    runs: /^git push\b/,
    same: / -> (\S+)/,
    worked: /^(?:\* \[new (?:branch|tag)\]|(?:\+ )?[\da-f]{7,}\.{2,3}[\da-f]{7,}) \S+ -> /,
    already: /^[Bb]ranch \S+ set up to track /,
  },
  {
    runs: /^git pull\b/,
    worked: /^(?:Fast-forward$|Merge made by |Successfully rebased)/,
    already: /^Already up.to.date/,
  },
  {
    runs: /^git (?:checkout|switch) (?:-[bc] )?([\w./-]+)$/,
    worked: /^Switched to (?:a new )?branch '\S+'/,
    already: /^Already on '\S+'/,
  },
  { runs: /^git (?:merge|rebase) [\w]/, worked: /^(?:Fast-forward$|Merge made by |Successfully rebased)/ },
  { runs: /^git stash(?: push)?$/, worked: /^Saved working directory / },
  { runs: /^pip show (\S+)$/, worked: /^Name: \S+$/ },
  { runs: /^ssh-keygen(?! -[lyRFp])/, worked: /^Your public key has been saved in / },
  { runs: /^ssh-add(?! -[lLdD])/, worked: /^Identity added: / },
  { runs: /^ssh-agent\b/, worked: /^Agent pid \d+/ },
  {
    runs: /^ssh .*git@/,
    worked: /^Hi [\w-]+! You've successfully authenticated|^Welcome to GitLab, @|^authenticated via ssh key/,
  },
  { runs: /^gh auth (?:login|status)/, worked: /^✓ Logged in (?:as|to) /, already: /already logged in/ },
  {
    runs: /^docker pull ([\w./-]+)/,
    worked: /^Status: Downloaded newer image for /,
    already: /^Status: Image is up to date for /,
  },
  { runs: /^docker run (?:--rm )?hello-world/, worked: /^Hello from Docker!/ },
  { runs: /^python manage\.py migrate\b/, worked: /^Applying \S+ OK$/, already: /^No migrations to apply/ },
  { runs: /^python manage\.py makemigrations\b/, same: /^Migrations for '(\w+)'/, worked: /^Migrations for '\w+':/ },
  { runs: /^python manage\.py createsuperuser/, worked: /^Superuser created successfully/ },
  { runs: /^python manage\.py collectstatic/, worked: /^\d+ static files? copied/ },
  { runs: /^rails new /, worked: /^Bundle complete!/ },
  { runs: /^rails db:create$/, worked: /^Created database /, already: /^Database '\S+' already exists/ },
  { runs: /^rails db:migrate$/, worked: /^== \d+ \w+: migrated / },
];

/** What servers say once they are ready. */
export const BANNER =
  /(?:\b(?:listening|running|serving(?: HTTP)?|available|server(?: address| is)?|started|local(?: URL)?)\b(?: at| on)?:? +\W*(?:https?:\/\/|tcp:\/\/|port \d|[\d.:]+ port \d|[\d.]+:\d))|ready to accept connections|Waiting for connections|Jupyter (?:Server|Notebook) \S+ is running at|Development Server \(http\S+\) started|^Quit the server with /i;
