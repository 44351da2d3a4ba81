const only = (name, from, allowed) => ({
  name,
  severity: 'error',
  from: { path: `^src/${from}/` },
  to: { path: '^src/', pathNot: `^src/(${[from, ...allowed].join('|')})/` },
});

module.exports = {
  forbidden: [
    only('model-imports-nothing-of-ours', 'model', []),
    only('flow-imports-only-the-model', 'flow', ['model']),
    only('sources-know-no-target', 'sources', ['model', 'flow']),
    only('analysis-imports-only-the-model', 'analysis', ['model']),
    only('flaws-only-read', 'flaws', ['model', 'analysis']),
    only('refactorings-know-no-language', 'refactorings', ['model', 'flow', 'analysis', 'flaws']),
    only('tests-know-no-source', 'testing', ['model', 'analysis', 'refactorings', 'targets']),
    only('targets-know-no-source', 'targets', ['model']),
    only('data-knows-no-verification', 'data', ['model', 'sources', 'testing', 'workspace']),
    {
      name: 'only-the-cli-and-verification-convert-data',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(cli|verification|data)/' },
      to: { path: '^src/data/' },
    },
    {
      name: 'only-the-cli-verifies',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(cli|verification)/' },
      to: { path: '^src/verification/', pathNot: '/verify-settings\\.ts$' },
    },
    {
      name: 'only-the-cli-reports',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(cli|report)/' },
      to: { path: '^src/report/', pathNot: '/report-settings\\.ts$' },
    },
    { name: 'nothing-imports-the-cli', severity: 'error', from: { pathNot: '^src/cli/' }, to: { path: '^src/cli/' } },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
