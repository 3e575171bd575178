import { spokenBy } from "./failure.js";

export const CONDA = spokenBy("conda", {
  "no conda": {
    missing: /^(?:conda|mamba)$/,
    cause: "conda is not installed, or has not been set up for this terminal.",
    fix: "On Windows, use the Anaconda Prompt or Miniforge Prompt in the Start menu. Elsewhere, open a new terminal; if it is still missing, run `bin/conda init` in the folder that you installed it to.",
  },
  "conda is not set up": {
    sign: /Run 'conda init' before|not been properly configured to use 'conda activate'/,
    cause: "conda has not been set up for this shell.",
    fix: "Run this once, then close the terminal and open a new one.",
    run: "conda init --all",
  },
  "no conda environment": {
    sign: /EnvironmentNameNotFound|Could not find conda environment|EnvironmentLocationNotFound/,
    cause: "conda has no environment of that name.",
    fix: "List those that it has. If yours is missing, repeat the step that creates it.",
    run: "conda env list",
  },
  "no conda package": {
    sign: /PackagesNotFoundError|ResolvePackageNotFound/,
    cause: "conda's channels have no such package for your laptop.",
    fix: "Check the spelling. Many packages are only on conda-forge: add `-c conda-forge` to the command.",
  },
  "conda's terms": {
    sign: /CondaToS\w+Error/,
    cause: "Anaconda's own channels ask you to accept their terms first.",
    fix: "Read the terms and, if you agree, run the `conda tos accept` commands that it printed.",
  },
});
