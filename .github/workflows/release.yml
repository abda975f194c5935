name: Release the site and the offline file

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    # Debian 12 with Node 20: the system that the build is tested on.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
      - name: Check that the tag is the package's version
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json has version $version."
            exit 1
          fi
      - run: npm run build
      - uses: actions/upload-artifact@v6
        with:
          name: site
          path: dist

  # Only this job may write, and it runs none of the build's packages.
  release:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: site
          path: milkrun
      - run: zip -r milkrun-site.zip milkrun
      - name: Make the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: >-
          gh release create "$GITHUB_REF_NAME" milkrun-site.zip milkrun/milkrun-offline.html
          --verify-tag --generate-notes
