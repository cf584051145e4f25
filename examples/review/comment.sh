#!/bin/sh
# Rebuilds a filing's exhibits, and prints in Markdown what changed since a commit, and why one figure moved.
# Usage: comment.sh COMMIT FILING EXHIBIT.COLUMN
set -eu
commit=$1 filing=$2 figure=$3

ratemake build "$filing" --confine >&2

base=$(mktemp -d base-XXXXXX)
trap 'git worktree remove --force "$base"' EXIT
git worktree add --quiet --detach "$base" "$commit"

# Exit code 1 only says that something changed. Code 2 is a filing that does not build, and fails the job.
ratemake diff "$base/$filing" "$filing" --format md || test $? = 1
echo
ratemake diff "$base/$filing" "$filing" --format md --attribute "$figure" || test $? = 1
