// Generates a project piece by piece. In each model that is given here, the other pieces are mere heads.
import type { Checked } from '../model/checked.js';
import { qualified, splitQualified, type Model } from '../model/declarations.js';
import { Symbols } from '../model/symbols.js';
import { contextsFor, filesOf, generateProject, type GeneratedProject } from './generate.js';
import { demandsOf, lowerFor, STAND_IN, type Demands } from './lowering/demands.js';
import { splitKey } from './lowering/references.js';
import { ACCESSOR_ROLES, inRole } from './lowering/roles.js';
import type { Target, TargetName } from './target.js';
import type { ProjectContext } from './writing/project-context.js';

/** One package in one target. */
export interface Piece {
  readonly files: ReadonlyMap<string, string>;
  readonly kernelFiles: readonly string[];
  /** The piece fits any project that has the same. */
  readonly spellings: string;
}

export interface GeneratedPackage {
  readonly demands: Demands;
  readonly pieces: ReadonlyMap<TargetName, Piece>;
}

interface Setting {
  readonly model: Model<Checked>;
  /** Of the packages that are heads. */
  readonly others: Demands;
  readonly targets: readonly Target[];
  readonly namespace: string;
}

export function generatePackages(
  { model, others, targets, namespace }: Setting,
  names: ReadonlySet<string>,
): Map<string, GeneratedPackage> {
  const common = lowerFor(model, others);
  const [symbols, projects] = [new Symbols(common), contextsFor(common, targets, namespace)];
  const homes = common.packages.filter((it) => names.has(it.name));
  return new Map(
    homes.map((home) => {
      const demands = demandsOf(home, symbols);
      const owners = home.classifiers.map((it) => qualified(home.name, it.name));
      const pieces = projects.map((project): [TargetName, Piece] => {
        project.kernelFiles.clear();
        const files = filesOf(project, owners);
        return [
          project.target.name,
          { files, kernelFiles: [...project.kernelFiles], spellings: spellingsIn(project, owners[0] ?? '', demands) },
        ];
      });
      return [home.name, { demands, pieces: new Map(pieces) }];
    }),
  );
}

/** The libraries, the packages that are no pieces, and the project's own files. */
export class Remainder {
  readonly target: TargetName;

  private constructor(private readonly project: ProjectContext) {
    this.target = project.target.name;
  }

  static of({ model, others, targets, namespace }: Setting): Remainder[] {
    return contextsFor(lowerFor(model, others), targets, namespace).map((it) => new Remainder(it));
  }

  /** `first` is the first classifier of the piece's package. */
  spellingsFor(first: string, demands: Demands): string {
    return spellingsIn(this.project, first, demands);
  }

  generate(pieces: ReadonlyMap<string, Pick<Piece, 'files' | 'kernelFiles'>>): GeneratedProject {
    const { project } = this;
    const isOwn = (home = ''): boolean => home !== STAND_IN && !pieces.has(home);
    for (const { kernelFiles } of pieces.values()) kernelFiles.forEach((it) => project.kernelFiles.add(it));
    const paths = [...pieces.values()].flatMap((it) => [...it.files.keys()]);
    return generateProject(
      project,
      false,
      project.classifiers.filter((it) => isOwn(splitQualified(it).packageName)),
      paths,
    );
  }
}

/** How a package's code names what lies outside it. That can depend on all else that the project holds. */
function spellingsIn(project: ProjectContext, first: string, { classifiers, members }: Demands): string {
  const { renamer, mutability } = project;
  const inSight = new Set(classifiers.map((it) => splitQualified(it).packageName));
  return JSON.stringify([
    renamer.address(first),
    classifiers.map((it) => [
      renamer.address(it),
      project.namesakesOf(it).filter((other) => inSight.has(splitQualified(other).packageName)),
    ]),
    members
      .map(splitKey)
      .map(([owner, name]) => [
        [name, ...ACCESSOR_ROLES.map((role) => inRole(role, name))].map((it) => renamer.find(owner, it)),
        mutability.isFixed(owner, name),
      ]),
  ]);
}
