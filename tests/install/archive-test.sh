#!/bin/sh
# Unpacks the Linux archive outside the checkout and uses it as a user would.
set -eu
scratch=$(mktemp -d)
workbench=
trap '[ -z "$workbench" ] || kill -9 $workbench; rm -rf "$scratch"' EXIT
mkdir "$scratch/with space"
cd "$scratch/with space"
tar xzf "$1"
hogsag=hogsag/hogsag

fail() {
  echo "The Linux archive: $1" >&2
  exit 1
}

# The independent solver gives 654.5 kNm for this box, and the tolerance is 2 %.
cp "$2" båt.csv
LC_ALL=C $hogsag huls båt.csv --json | awk -F: '/"ultimate_moment_kNm"/ { m = $2 + 0; if (m > 641 && m < 668) hog++; if (m < -641 && m > -668) sag++ }
  END { exit !(hog && sag) }' || fail "huls does not give the box girder's moments"

$hogsag check hogsag/examples/bulk-carrier.hogsag --report report.html >/dev/null || fail "check does not pass the example"
grep -q '<svg' report.html || fail "the report has no drawing"

: >empty.hogsag
$hogsag huls empty.hogsag 2>error.txt && status=0 || status=$?
[ $status = 2 ] && grep -q empty.hogsag error.txt || fail "an empty file gives exit code $status and: $(cat error.txt)"

$hogsag huls båt.csv --json >/dev/full 2>error.txt && status=0 || status=$?
[ $status = 2 ] || fail "a full disk gives exit code $status"
HOGSAG_JAVA_OPTIONS=-Xmx1k $hogsag huls båt.csv 2>error.txt && status=0 || status=$?
[ $status = 3 ] || fail "a Java that cannot start gives exit code $status"

HOGSAG_WORKSPACE=$PWD/workspace $hogsag workbench >workbench.txt 2>&1 &
workbench=$!
for second in $(seq 90); do
  [ ! -f workspace/Examples/bulk-carrier.hogsag ] || break
  sleep 1
done
[ -f workspace/Examples/bulk-carrier.hogsag ] || fail "no examples in the workbench after $second s: $(cat workbench.txt)"
sleep 5
if grep -A 12 '^!ENTRY [^ ]* 4 ' workspace/.metadata/.log 2>/dev/null; then
  fail "the workbench logged an error"
fi
echo "The Linux archive runs huls, check and the workbench."
