import { spokenBy } from "./failure.js";

const DOCKER_IS_OFF =
  /Cannot connect to the Docker daemon|failed to connect to the docker API|error during connect|docker daemon is not running/i;

export const DOCKER = spokenBy("docker", {
  "no right to Docker": {
    sign: /permission denied while trying to connect to the Docker/i,
    systems: ["linux"],
    cause: "Your account is not in the `docker` group.",
    fix: "Join it, then log out and in again. That group has an administrator's powers.",
    run: 'sudo usermod -aG docker "$USER"',
  },
  "Docker is off, on Linux": {
    sign: DOCKER_IS_OFF,
    systems: ["linux"],
    notOn: "wsl",
    cause: "Docker is installed, but is not running.",
    fix: "Start it, and try again. If you use Docker Desktop, open that app in place of this command.",
    run: "sudo systemctl start docker",
  },
  "Docker is off": {
    sign: DOCKER_IS_OFF,
    cause: "Docker is installed, but is not running.",
    fix: "Start Docker Desktop, wait until it says that it is running, and try again. If you installed Docker inside WSL, run `sudo service docker start` there.",
  },
  "Docker not in WSL": {
    sign: /could not be found in this WSL/,
    cause: "Docker Desktop is not running, or is not shared with this Linux.",
    fix: "Open Docker Desktop, and turn on your Linux under Settings, Resources, WSL integration.",
  },
  "old Compose": {
    missing: /^docker-compose$/,
    cause: "Compose is now a part of `docker` itself.",
    fix: "Type `docker compose`, with a space, in place of `docker-compose`.",
  },
  "no Compose file": {
    sign: /no configuration file provided: not found/,
    cause: "This folder has no Compose file.",
    fix: "See which folder you are in, `cd` into the project, and try again.",
    run: "pwd",
  },
  "container's name is taken": {
    sign: /container name "\/?(?<container>\w[\w.-]*)" is already in use/,
    cause: "A container called `{container}` is left from an earlier try.",
    fix: "Start that one again. Or, to lose what is in it, remove it with `docker rm {container}` and repeat the command.",
    run: "docker start {container}",
  },
  "no such image": {
    sign: /pull access denied|manifest (?:for \S+ not found|unknown)/,
    cause: "There is no image of that name and tag, or it is private.",
    fix: "Check the spelling. If it is private, run `docker login` first.",
  },
  "image for another chip": {
    sign: /no matching manifest for linux\/arm64/,
    cause: "This image has no build for Apple Silicon or ARM.",
    fix: "Add `--platform linux/amd64` after `run` or `pull`. It will be slower.",
  },
  "too many pulls": {
    sign: /toomanyrequests|reached your (?:unauthenticated )?pull rate limit/,
    cause: "Docker Hub limits downloads from one network, and a whole room shares this one.",
    fix: "Sign in with a free Docker account, and try again.",
    run: "docker login",
  },
  "no right to Docker Desktop": {
    sign: /permission denied while trying to connect to the Docker/i,
    cause: "This account may not use Docker, or Docker has not finished starting.",
    fix: "Start Docker Desktop from your own account, wait until it says that it is running, and try again.",
  },
});

export const DATABASES = spokenBy("database", {
  "no such role": {
    sign: /role "[^"]+" does not exist/,
    cause: "PostgreSQL has no user of that name yet.",
    fix: "Create it with `createuser -s` and the name. On Linux, put `sudo -u postgres` in front.",
  },
  "no such database": {
    sign: /database "[^"]+" does not exist|Unknown database '|ActiveRecord::NoDatabaseError/,
    cause: "The server is running, but that database has not been created.",
    fix: "Go back to the step that creates it. In PostgreSQL, `createdb` and its name does that.",
  },
  "database refuses the login": {
    sign: /(?:password|Peer|Ident) authentication failed for user|Access denied for user '|no password supplied/,
    cause: "The database did not accept that user and password.",
    fix: "Use the password that you chose for the database, which is not your laptop's. On Linux, its administrator gets in with `sudo -u postgres psql` or `sudo mysql`.",
  },
  "PostgreSQL is off": {
    sign: /Is the server running (?:locally|on)|\.s\.PGSQL\.\d+" failed: (?!FATAL|fe_)|ECONNREFUSED \S*:5432/,
    cause: "PostgreSQL is not running.",
    fix: "Start it: with `sudo service postgresql start` on Linux, with `brew services start` and its package's name on a Mac, or in the Services app on Windows.",
  },
  "MySQL is off": {
    sign: /Can't connect to (?:local )?(?:MySQL )?server|ECONNREFUSED \S*:3306/,
    cause: "MySQL is not running.",
    fix: "Start it: with `sudo service mysql start` on Linux, with `brew services start mysql` on a Mac, or in the Services app on Windows.",
  },
  "Redis is off": {
    sign: /Could not connect to Redis|ECONNREFUSED \S*:6379/,
    cause: "Redis is not running.",
    fix: "Start it in a terminal of its own, and leave that open.",
    run: "redis-server",
  },
  "no such table": {
    sign: /no such table: |relation "[^"]+" does not exist/,
    cause: "The database does not have that table yet.",
    fix: "Repeat the step that runs the migrations, or creates the tables.",
  },
});
