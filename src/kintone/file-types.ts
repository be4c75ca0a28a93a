const TYPES: Readonly<Record<string, string>> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
  zip: 'application/zip',
  json: 'application/json',
};

/**
 * The type of a file that we make. In a browser the REST client asks `mime/lite`, which lacks
 * xlsx, and takes no type from its caller; so webpack hands it this module instead.
 */
export function getType(name: string): string {
  return TYPES[name.slice(name.lastIndexOf('.') + 1).toLowerCase()] ?? 'application/octet-stream';
}

export default { getType };
