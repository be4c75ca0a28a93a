import { XmlElement } from '../../xml/element.ts';
import { relativeTarget, resolveTarget } from './paths.ts';

const NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/relationships';

export interface Relationship {
  readonly id: string;
  /** The whole URI, which differs between Strict and Transitional files. */
  readonly type: string;
  /** This is the last word of the type, such as `worksheet`, `drawing` or `image`. */
  readonly kind: string;
  /**
   * This is a part's path. What lies outside the package, or is a place in the workbook, stays as
   * written.
   */
  readonly target: string;
  readonly mode: 'part' | 'external' | 'place';
}

/** The links from one part. */
export class Relationships {
  private readonly byId: Map<string, Relationship>;

  constructor(all: readonly Relationship[] = []) {
    this.byId = new Map(all.map((each) => [each.id, each]));
  }

  static read(root: XmlElement, from: string): Relationships {
    return new Relationships(
      root.children('Relationship').map((element) => {
        const { Id = '', Type = '', Target = '', TargetMode } = element.attributes;
        const mode =
          TargetMode === 'External' ? 'external' : Target.startsWith('#') ? 'place' : 'part';
        return relationship(Id, Type, mode === 'part' ? resolveTarget(from, Target) : Target, mode);
      }),
    );
  }

  get(id: string | undefined): Relationship | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  all(kind?: string): Relationship[] {
    return [...this.byId.values()].filter((each) => kind === undefined || each.kind === kind);
  }

  /** Returns the new id. */
  add(type: string, target: string, mode: Relationship['mode'] = 'part'): string {
    let number = this.byId.size + 1;
    while (this.byId.has(`rId${number}`)) number++;
    const id = `rId${number}`;
    this.byId.set(id, relationship(id, type, target, mode));
    return id;
  }

  retarget(old: Relationship, target: string): void {
    this.byId.set(old.id, { ...old, target });
  }

  remove(id: string): void {
    this.byId.delete(id);
  }

  write(from: string): XmlElement {
    const root = new XmlElement('Relationships', { xmlns: NAMESPACE });
    for (const { id, type, target, mode } of this.byId.values()) {
      root.append('Relationship', {
        Id: id,
        Type: type,
        Target: mode === 'part' ? relativeTarget(from, target) : target,
        TargetMode: mode === 'external' ? 'External' : undefined,
      });
    }
    return root;
  }
}

function relationship(
  id: string,
  type: string,
  target: string,
  mode: Relationship['mode'],
): Relationship {
  return { id, type, kind: type.slice(type.lastIndexOf('/') + 1), target, mode };
}

/** The name of an element's `r:id`, under whichever prefix its producer chose. */
export function relationshipAttribute(element: XmlElement, localName = 'id'): string | undefined {
  return Object.keys(element.attributes).find(
    (name) => name.endsWith(`:${localName}`) && !name.startsWith('xml'),
  );
}

export function relationshipId(
  element: XmlElement | undefined,
  localName = 'id',
): string | undefined {
  const name = element && relationshipAttribute(element, localName);
  return name && element.get(name);
}
