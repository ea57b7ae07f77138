#!/bin/sh
# Runs a study as a Slurm job array, and merges the shards when all are done.
#
#   sh examples/slurm.sh examples/tetra-fm.yaml results/tetra-fm 100 --events 1e9
#
# Flags after the number of shards go to "guardband run". The folder must be one that every node sees.
# If a task is lost or runs out of time, submit the same line again: each shard goes on from its checkpoint.
set -eu

if [ $# -lt 3 ]; then
  echo "Usage: $0 WORKSPACE FOLDER SHARDS [FLAG]..." >&2
  exit 2
fi
workspace=$1 folder=$2 shards=$3
shift 3

guardband validate "$workspace" "$@"

# "exec" lets Slurm's SIGTERM reach Guardband, which saves before it ends.
array=$(sbatch --parsable --job-name=guardband --array="1-$shards" --cpus-per-task=4 --requeue \
  /dev/stdin "$shards" "$workspace" --out "$folder/shards" "$@" <<'TASK'
#!/bin/sh
shards=$1
shift
exec guardband run "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "$SLURM_CPUS_PER_TASK" --resume
TASK
)

# A study that needs --plugin DIR needs it here too.
sbatch --job-name=guardband-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
  /dev/stdin "$folder" <<'MERGE'
#!/bin/sh
exec guardband merge "$1/shards" --out "$1"
MERGE
