# Needs the repository variable REGISTRY, a URL, and the secret NPM_TOKEN, a login that may publish there.
name: Release

on:
  workflow_dispatch:

permissions:
  contents: read

concurrency: release

jobs:
  checks:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  release:
    needs: checks
    runs-on: ubuntu-latest
    # A registry that limits the rate can stretch a release of every package over hours.
    timeout-minutes: 360
    permissions:
      # To push the versions and tags.
      contents: write
      # To sign the provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          # Changelogs name the commit of each change.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - name: Publish
        run: |
          address="${REGISTRY#*:}"
          echo "${address%/}/:_authToken=$NPM_TOKEN" > "$pnpm_config_npmrc_auth_file"
          npm run release -- --registry "$REGISTRY" --provenance
        env:
          REGISTRY: ${{ vars.REGISTRY }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          pnpm_config_npmrc_auth_file: ${{ runner.temp }}/npmrc
      - name: Commit the versions and changelogs, and tag them
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git add --all
          git diff --cached --quiet || git commit --message 'Release'
          npm run changeset -- tag
          git push --follow-tags
