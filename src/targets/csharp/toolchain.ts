import { basename, join } from 'node:path';
import type { Toolchain } from '../toolchain.js';

const QUIET = { DOTNET_NOLOGO: '1', DOTNET_CLI_TELEMETRY_OPTOUT: '1' };

export const toolchain: Toolchain = {
  installHint: 'install the .NET SDK 8 or later (https://dotnet.microsoft.com/download)',
  outputFolder: 'bin',
  otherToolFolders: ['obj'],
  build: () => ({
    program: 'dotnet',
    args: ['build', '--configuration', 'Release', '--output', 'bin/run', '--verbosity', 'quiet', '-nodeReuse:false'],
    env: QUIET,
  }),
  start(project, sources) {
    const assembly = basename(sources.find((path) => path.endsWith('.csproj')) ?? '', '.csproj');
    return { program: 'dotnet', args: [join(project, 'bin', 'run', `${assembly}.dll`)] };
  },
};
