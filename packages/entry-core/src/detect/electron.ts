/** `undefined` outside Electron's main process. */
export function electronApp(): { packaged: boolean; resourcesPath: string } | undefined {
  const { type, defaultApp, resourcesPath } = process as {
    type?: string;
    defaultApp?: boolean;
    resourcesPath?: string;
  };
  return type === 'browser' && resourcesPath ? { packaged: !defaultApp, resourcesPath } : undefined;
}
